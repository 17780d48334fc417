/**
 * Matching modulo σ, on normal forms. {@link asapply.match.Search} is the entry point, and
 * docs/matching.md says what it finds and what it misses.
 */
package asapply.match;
