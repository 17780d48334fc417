package asapply.rocq.translate;

/** A normal form has no term of the wanted type, as when its scopes do not fit. */
public final class IllTyped extends RuntimeException {
  IllTyped() {
    super(null, null, false, false);
  }
}
