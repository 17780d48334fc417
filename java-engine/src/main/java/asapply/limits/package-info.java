/** The bounds that can change an answer. */
package asapply.limits;
