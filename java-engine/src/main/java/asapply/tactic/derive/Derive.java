package asapply.tactic.derive;

import asapply.rocq.translate.Translation;
import asapply.tactic.call.Call;
import asapply.tactic.call.Doc;
import asapply.tactic.call.Result;

/** Looks at what a name is, and states its lemmas. */
public final class Derive {
  private Derive() {}

  public static Result run(Call call, Translation translation) {
    return new Result.Failure(
        Doc.of(call.source() + ": no law is known for a term of type ")
            .term(translation.kernel().typeOf(call.goal()))
            .text("."));
  }
}
