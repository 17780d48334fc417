/** What a tactic is asked, and what it answers. */
package asapply.tactic.call;
