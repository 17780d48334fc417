(** Scoped syntax with variadic binders, as release 0.1.0 generated it. *)
Require Import Variadic.

Goal forall m n p (σ : fin m -> tm n) (f : fin p -> tm m) (s : tm (p + m)),
  s[scons_p p f var_tm][σ] = s[up_list_tm_tm p σ][scons_p p (f >> subst_tm σ) var_tm].
Proof. intros. asimpl. reflexivity. Qed.

Goal forall (P : forall n, tm n -> Prop) m n p (σ : fin m -> tm n) (f : fin p -> tm m) (s : tm (p + m)),
  (forall k q (g : fin q -> tm k) (b : tm (q + k)), P _ b -> P _ b[scons_p q g var_tm]) ->
  P _ s[up_list_tm_tm p σ] -> P _ s[scons_p p f var_tm][σ].
Proof. intros P m n p σ f s L H. as_apply L. exact H. Qed.
