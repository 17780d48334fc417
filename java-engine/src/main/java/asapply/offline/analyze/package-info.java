/** Repeats recorded calls without Rocq, and finds out what a listing says about each. */
package asapply.offline.analyze;
