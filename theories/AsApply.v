(** The [as_] tactics. The engine starts when the first of them is called. *)

Declare ML Module "as-apply.plugin".
From AsApply Require Laws.

(** One direction of an equivalence. The goals come in the order of [apply ->] and [apply <-]. *)
Tactic Notation "as_apply" "->" constr(lemma) :=
  bapply lemma ltac:(fun E => destruct E as [E _]; as_apply E).
Tactic Notation "as_apply" "<-" constr(lemma) :=
  bapply lemma ltac:(fun E => destruct E as [_ E]; as_apply E).
Tactic Notation "as_apply" "->" constr(lemma) "in" hyp(H) :=
  bapply lemma ltac:(fun E => destruct E as [E _]; as_apply E in H).
Tactic Notation "as_apply" "<-" constr(lemma) "in" hyp(H) :=
  bapply lemma ltac:(fun E => destruct E as [_ E]; as_apply E in H).
