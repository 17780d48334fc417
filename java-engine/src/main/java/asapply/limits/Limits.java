package asapply.limits;

/** Every bound that can change an answer. The table in docs/matching.md says what each counts. */
public final class Limits {
  // The matcher
  public static final int DEFAULT_BUDGET = 200_000;
  public static final int GUESSED_CLOSURES = 6;
  public static final int QUICK_REFUTATION = 256;
  public static final int CHOICES_PER_NODE = 4;
  public static final int SCOPE_SHIFT = 4;
  public static final int COUNT_CANDIDATES = 48;

  // Registered laws and definitions
  public static final int LAW_DEPTH = 8;
  public static final int LAW_COST = 100;
  public static final int LAW_MATCHES = 8;
  public static final int LAW_BUDGET = 20_000;
  public static final int LAW_HYPOTHESES = 16;
  public static final int SHOWN_VALUES = 12;

  // The order of solutions
  public static final int RIVAL_READINGS = 64;
  public static final int SUPPORT_TRIALS = 200;
  public static final int STEP_SOLUTIONS = 4;

  // as_rewrite
  public static final int REFUSED_MATCHES = 32;

  // Evaluating and writing terms
  public static final int REDUCTION_STEPS = 20_000_000;
  public static final int LAW_COMPUTATIONS = 50_000;
  public static final int LARGE_TERM = 10_000;
  public static final int KEPT_SPELLINGS = 4;
  public static final int SIMPLIFYING_ROUNDS = 5;

  // Counts, and syntax that is written by hand
  public static final int COUNT_CASES_DEPTH = 20;
  public static final int COUNT_CASES = 2000;
  public static final int SPLIT_NUMERAL = 8;
  public static final int WORD_CANDIDATES = 32;
  public static final int WORDS = 200;
  public static final int WALKS = 400;
  public static final int BOUND_VARIABLES = 64;
  public static final int SPECIAL_INDICES = 3;

  // Search and inversion
  public static final int FULL_ALLOWANCE = 48;
  public static final int STEP_DOUBLINGS = 4;
  public static final int MATCHER_STEPS = 4_000;
  public static final int WIDE_MATCHER_STEPS = 250;
  public static final int WIDE_BRANCHES = 4;
  public static final int BRANCH_WEIGHT = 40;
  public static final int PATIENT_FAILURES = 4;
  public static final int RULE_SOLUTIONS = 4;
  public static final int RULE_READINGS = 256;
  public static final int TIDYING_SHARE = 10;
  public static final int DERIVED_BOUNDS = 400;
  public static final int BOUND_USES = 64;
  public static final int ARITHMETIC_SPLITS = 6;
  public static final int UNARY_NUMBER = 1000;
  public static final int LOOKUP_RULES = 4;
  public static final int FOLLOWED_LIFTS = 8;

  private Limits() {}
}
