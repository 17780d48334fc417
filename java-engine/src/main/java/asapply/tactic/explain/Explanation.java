package asapply.tactic.explain;

import asapply.rocq.syntax.TypeKinds;
import asapply.tactic.call.Call;

/** The former interface. */
public record Explanation(Call call, TypeKinds kinds) {}
