(** The [as_] tactics. *)

Declare ML Module "as-apply.plugin".
From AsApply Require Counts Laws Linear Pairs Solve.

(** [as_auto] gives [eauto] a turn, and bounds it by counting the goals that it visits. *)
Create HintDb as_auto_visits discriminated.
#[global] Hint Extern 0 => as_auto_visit : as_auto_visits.

(** One direction of an equivalence. The goals come in the order of [apply ->] and [apply <-]. *)
Tactic Notation "as_apply" "->" constr(lemma) :=
  bapply lemma ltac:(fun E => destruct E as [E _]; as_apply E).
Tactic Notation "as_apply" "<-" constr(lemma) :=
  bapply lemma ltac:(fun E => destruct E as [_ E]; as_apply E).
Tactic Notation "as_apply" "->" constr(lemma) "in" hyp(H) :=
  bapply lemma ltac:(fun E => destruct E as [E _]; as_apply E in H).
Tactic Notation "as_apply" "<-" constr(lemma) "in" hyp(H) :=
  bapply lemma ltac:(fun E => destruct E as [_ E]; as_apply E in H).

Tactic Notation "as_plain_apply" "->" constr(lemma) :=
  bapply lemma ltac:(fun E => destruct E as [E _]; as_plain_apply E).
Tactic Notation "as_plain_apply" "<-" constr(lemma) :=
  bapply lemma ltac:(fun E => destruct E as [_ E]; as_plain_apply E).
Tactic Notation "as_plain_apply" "->" constr(lemma) "in" hyp(H) :=
  bapply lemma ltac:(fun E => destruct E as [E _]; as_plain_apply E in H).
Tactic Notation "as_plain_apply" "<-" constr(lemma) "in" hyp(H) :=
  bapply lemma ltac:(fun E => destruct E as [_ E]; as_plain_apply E in H).
