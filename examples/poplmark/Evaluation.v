(** * Call-by-value evaluation

    There is one congruence rule for each form of evaluation context. *)

From POPLMark Require Export Patterns.

Inductive value {n k} : tm n k -> Prop :=
| V_Abs A s : value (abs A s)
| V_TAbs A s : value (tabs A s)
| V_Rcd vs : (forall l v, In (l, v) vs -> value v) -> value (record vs).

Inductive step {n k} : tm n k -> tm n k -> Prop :=
| E_AppAbs A s v : value v -> step (app (abs A s) v) s[var_ty; v .: var_tm]
| E_TappTabs A s B : step (tapp (tabs A s) B) s[B..; var_tm]
| E_ProjRcd vs l v : value (record vs) -> In (l, v) vs -> step (proj (record vs) l) v
| E_LetV p P v t (τ : fin p -> tm n k) :
    value v -> matches P v (table τ) -> step (letpat p P v t) t[var_ty; scons_p p τ var_tm]
| E_AppFun s s' t : step s s' -> step (app s t) (app s' t)
| E_AppArg v t t' : value v -> step t t' -> step (app v t) (app v t')
| E_TypeFun s s' A : step s s' -> step (tapp s A) (tapp s' A)
| E_Proj s s' l : step s s' -> step (proj s l) (proj s' l)
| E_Rcd ts ts' : fields_step ts ts' -> step (record ts) (record ts')
| E_Let p P s s' t : step s s' -> step (letpat p P s t) (letpat p P s' t)
with fields_step {n k} : list (nat * tm n k) -> list (nat * tm n k) -> Prop :=
| E_Here l t t' ts : step t t' -> fields_step ((l, t) :: ts) ((l, t') :: ts)
| E_There l v ts ts' : value v -> fields_step ts ts' -> fields_step ((l, v) :: ts) ((l, v) :: ts').

Lemma fields_step_labels {n k} (ts ts' : list (nat * tm n k)) :
  fields_step ts ts' -> labels ts' = labels ts.
Proof. induction 1; cbn; f_equal; assumption. Qed.

(** [inversion] would leave an equation between dependent pairs, since [p] is in the type of [t]. *)
Lemma step_letpat_inv {n k} (r r' : tm n k) :
  step r r' ->
  match r with
  | letpat p P s t =>
      (exists τ, value s /\ matches P s (table τ) /\ r' = t[var_ty; scons_p p τ var_tm]) \/
      (exists s', step s s' /\ r' = letpat p P s' t)
  | _ => True
  end.
Proof. destruct 1; eauto. Qed.
