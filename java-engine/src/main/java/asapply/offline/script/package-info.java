/**
 * Reads proof scripts, and proposes changes to them. A proposal is a guess from the text alone,
 * which only Rocq can confirm.
 */
package asapply.offline.script;
