package asapply.offline.report;

/** The algorithm that solves a problem. */
public enum Strategy {
  SEARCH,
  PAPER
}
