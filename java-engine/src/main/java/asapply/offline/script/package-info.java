/**
 * Reads proof scripts, and writes other versions of them. A version is a guess from the text alone,
 * which only Rocq can confirm.
 */
package asapply.offline.script;
