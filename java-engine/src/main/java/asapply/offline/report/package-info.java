/** Solves a matching problem and describes the result for people and for programs. */
package asapply.offline.report;
