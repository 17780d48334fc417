(** * The judgements of Martin-Löf type theory

    A rule that extends the context by a type has a premise saying that this type is well formed. *)

From MLTT Require Export Syntax.

(** The newest variable comes first. *)
Definition ctx := list tm.
Notation "Γ ,, A" := (@cons tm A Γ) (at level 61, A at next level, left associativity).

Inductive lookup : ctx -> nat -> tm -> Prop :=
| here Γ A : lookup (Γ ,, A) 0 A⟨↑⟩
| there Γ x A B : lookup Γ x A -> lookup (Γ ,, B) (S x) A⟨↑⟩.

(** The type of the step of [natrec], under the predecessor and the result for it. *)
Definition at_succ (P : tm) : tm := P[succ (var_tm 1) .: ↑ >> ↑ >> var_tm].

(** The paths from [a] to the newest variable, which has type [A]. *)
Definition paths_from (A a : tm) : tm := path A⟨↑⟩ a⟨↑⟩ (var_tm 0).

Reserved Notation "⊢ Γ" (at level 70, Γ at next level).
Reserved Notation "Γ ⊢ A" (at level 70, A at next level).
Reserved Notation "Γ ⊢ t : A" (at level 70, t at next level, A at next level).
Reserved Notation "Γ ⊢ A ≡ B" (at level 70, A at next level, B at next level).
Reserved Notation "Γ ⊢ t ≡ u : A" (at level 70, t at next level, u at next level, A at next level).

Inductive wf_ctx : ctx -> Prop :=
| wf_nil : ⊢ nil
| wf_cons Γ A : ⊢ Γ -> Γ ⊢ A -> ⊢ Γ ,, A

with wf_type : ctx -> tm -> Prop :=
| wf_univ Γ : ⊢ Γ -> Γ ⊢ univ
| wf_pi Γ A B : Γ ⊢ A -> Γ ,, A ⊢ B -> Γ ⊢ pi A B
| wf_sig Γ A B : Γ ⊢ A -> Γ ,, A ⊢ B -> Γ ⊢ sig A B
| wf_num Γ : ⊢ Γ -> Γ ⊢ num
| wf_path Γ A a b : Γ ⊢ A -> Γ ⊢ a : A -> Γ ⊢ b : A -> Γ ⊢ path A a b
| wf_small Γ A : Γ ⊢ A : univ -> Γ ⊢ A

with typing : ctx -> tm -> tm -> Prop :=
| ty_var Γ x A : ⊢ Γ -> lookup Γ x A -> Γ ⊢ var_tm x : A
(* Functions *)
| ty_pi Γ A B : Γ ⊢ A : univ -> Γ ,, A ⊢ B : univ -> Γ ⊢ pi A B : univ
| ty_lam Γ A B t : Γ ⊢ A -> Γ ,, A ⊢ t : B -> Γ ⊢ lam A t : pi A B
| ty_app Γ A B f a : Γ ⊢ f : pi A B -> Γ ⊢ a : A -> Γ ⊢ app f a : B[a..]
(* Pairs *)
| ty_sig Γ A B : Γ ⊢ A : univ -> Γ ,, A ⊢ B : univ -> Γ ⊢ sig A B : univ
| ty_pair Γ A B a b :
    Γ ⊢ A -> Γ ,, A ⊢ B -> Γ ⊢ a : A -> Γ ⊢ b : B[a..] -> Γ ⊢ pair a b : sig A B
| ty_fst Γ A B p : Γ ⊢ p : sig A B -> Γ ⊢ fst p : A
| ty_snd Γ A B p : Γ ⊢ p : sig A B -> Γ ⊢ snd p : B[(fst p)..]
(* Natural numbers *)
| ty_num Γ : ⊢ Γ -> Γ ⊢ num : univ
| ty_zero Γ : ⊢ Γ -> Γ ⊢ zero : num
| ty_succ Γ n : Γ ⊢ n : num -> Γ ⊢ succ n : num
| ty_natrec Γ P z s n :
    Γ ,, num ⊢ P -> Γ ⊢ z : P[zero..] -> Γ ,, num ,, P ⊢ s : at_succ P -> Γ ⊢ n : num ->
    Γ ⊢ natrec P z s n : P[n..]
(* Identity *)
| ty_path Γ A a b : Γ ⊢ A : univ -> Γ ⊢ a : A -> Γ ⊢ b : A -> Γ ⊢ path A a b : univ
| ty_refl Γ A a : Γ ⊢ a : A -> Γ ⊢ refl a : path A a a
| ty_jay Γ A a b P d e :
    Γ ⊢ A -> Γ ,, A ⊢ paths_from A a -> Γ ,, A ,, paths_from A a ⊢ P ->
    Γ ⊢ d : P[refl a .: a..] -> Γ ⊢ e : path A a b -> Γ ⊢ jay P d e : P[e .: b..]
(* Conversion *)
| ty_conv Γ t A B : Γ ⊢ t : A -> Γ ⊢ A ≡ B -> Γ ⊢ t : B

with conv_type : ctx -> tm -> tm -> Prop :=
| tconv_pi Γ A A' B B' : Γ ⊢ A -> Γ ⊢ A ≡ A' -> Γ ,, A ⊢ B ≡ B' -> Γ ⊢ pi A B ≡ pi A' B'
| tconv_sig Γ A A' B B' : Γ ⊢ A -> Γ ⊢ A ≡ A' -> Γ ,, A ⊢ B ≡ B' -> Γ ⊢ sig A B ≡ sig A' B'
| tconv_path Γ A A' a a' b b' :
    Γ ⊢ A ≡ A' -> Γ ⊢ a ≡ a' : A -> Γ ⊢ b ≡ b' : A -> Γ ⊢ path A a b ≡ path A' a' b'
| tconv_small Γ A B : Γ ⊢ A ≡ B : univ -> Γ ⊢ A ≡ B
| tconv_refl Γ A : Γ ⊢ A -> Γ ⊢ A ≡ A
| tconv_sym Γ A B : Γ ⊢ A ≡ B -> Γ ⊢ B ≡ A
| tconv_trans Γ A B C : Γ ⊢ A ≡ B -> Γ ⊢ B ≡ C -> Γ ⊢ A ≡ C

with conv : ctx -> tm -> tm -> tm -> Prop :=
(* Computation *)
| beta_lam Γ A B t a :
    Γ ⊢ A -> Γ ,, A ⊢ t : B -> Γ ⊢ a : A -> Γ ⊢ app (lam A t) a ≡ t[a..] : B[a..]
| beta_fst Γ A B a b :
    Γ ⊢ A -> Γ ,, A ⊢ B -> Γ ⊢ a : A -> Γ ⊢ b : B[a..] -> Γ ⊢ fst (pair a b) ≡ a : A
| beta_snd Γ A B a b :
    Γ ⊢ A -> Γ ,, A ⊢ B -> Γ ⊢ a : A -> Γ ⊢ b : B[a..] -> Γ ⊢ snd (pair a b) ≡ b : B[a..]
| beta_zero Γ P z s :
    Γ ,, num ⊢ P -> Γ ⊢ z : P[zero..] -> Γ ,, num ,, P ⊢ s : at_succ P ->
    Γ ⊢ natrec P z s zero ≡ z : P[zero..]
| beta_succ Γ P z s n :
    Γ ,, num ⊢ P -> Γ ⊢ z : P[zero..] -> Γ ,, num ,, P ⊢ s : at_succ P -> Γ ⊢ n : num ->
    Γ ⊢ natrec P z s (succ n) ≡ s[natrec P z s n .: n..] : P[(succ n)..]
| beta_refl Γ A a P d :
    Γ ⊢ A -> Γ ⊢ a : A -> Γ ,, A ⊢ paths_from A a -> Γ ,, A ,, paths_from A a ⊢ P ->
    Γ ⊢ d : P[refl a .: a..] -> Γ ⊢ jay P d (refl a) ≡ d : P[refl a .: a..]
(* Uniqueness *)
| eta_pi Γ A B f : Γ ⊢ f : pi A B -> Γ ⊢ lam A (app f⟨↑⟩ (var_tm 0)) ≡ f : pi A B
| eta_sig Γ A B p : Γ ⊢ p : sig A B -> Γ ⊢ pair (fst p) (snd p) ≡ p : sig A B
(* Congruence *)
| conv_pi Γ A A' B B' :
    Γ ⊢ A -> Γ ⊢ A ≡ A' : univ -> Γ ,, A ⊢ B ≡ B' : univ -> Γ ⊢ pi A B ≡ pi A' B' : univ
| conv_lam Γ A A' B t t' :
    Γ ⊢ A -> Γ ⊢ A ≡ A' -> Γ ,, A ⊢ t ≡ t' : B -> Γ ⊢ lam A t ≡ lam A' t' : pi A B
| conv_app Γ A B f f' a a' :
    Γ ⊢ f ≡ f' : pi A B -> Γ ⊢ a ≡ a' : A -> Γ ⊢ app f a ≡ app f' a' : B[a..]
| conv_sig Γ A A' B B' :
    Γ ⊢ A -> Γ ⊢ A ≡ A' : univ -> Γ ,, A ⊢ B ≡ B' : univ -> Γ ⊢ sig A B ≡ sig A' B' : univ
| conv_pair Γ A B a a' b b' :
    Γ ⊢ A -> Γ ,, A ⊢ B -> Γ ⊢ a ≡ a' : A -> Γ ⊢ b ≡ b' : B[a..] ->
    Γ ⊢ pair a b ≡ pair a' b' : sig A B
| conv_fst Γ A B p p' : Γ ⊢ p ≡ p' : sig A B -> Γ ⊢ fst p ≡ fst p' : A
| conv_snd Γ A B p p' : Γ ⊢ p ≡ p' : sig A B -> Γ ⊢ snd p ≡ snd p' : B[(fst p)..]
| conv_succ Γ n n' : Γ ⊢ n ≡ n' : num -> Γ ⊢ succ n ≡ succ n' : num
| conv_natrec Γ P P' z z' s s' n n' :
    Γ ,, num ⊢ P -> Γ ,, num ⊢ P ≡ P' -> Γ ⊢ z ≡ z' : P[zero..] ->
    Γ ,, num ,, P ⊢ s ≡ s' : at_succ P -> Γ ⊢ n ≡ n' : num ->
    Γ ⊢ natrec P z s n ≡ natrec P' z' s' n' : P[n..]
| conv_path Γ A A' a a' b b' :
    Γ ⊢ A ≡ A' : univ -> Γ ⊢ a ≡ a' : A -> Γ ⊢ b ≡ b' : A -> Γ ⊢ path A a b ≡ path A' a' b' : univ
| conv_refl_path Γ A a a' : Γ ⊢ a ≡ a' : A -> Γ ⊢ refl a ≡ refl a' : path A a a
| conv_jay Γ A a b P P' d d' e e' :
    Γ ⊢ A -> Γ ,, A ⊢ paths_from A a -> Γ ,, A ,, paths_from A a ⊢ P ≡ P' ->
    Γ ⊢ d ≡ d' : P[refl a .: a..] -> Γ ⊢ e ≡ e' : path A a b ->
    Γ ⊢ jay P d e ≡ jay P' d' e' : P[e .: b..]
(* Equivalence *)
| conv_refl Γ t A : Γ ⊢ t : A -> Γ ⊢ t ≡ t : A
| conv_conv Γ t u A B : Γ ⊢ t ≡ u : A -> Γ ⊢ A ≡ B -> Γ ⊢ t ≡ u : B
| conv_sym Γ t u A : Γ ⊢ t ≡ u : A -> Γ ⊢ u ≡ t : A
| conv_trans Γ t u v A : Γ ⊢ t ≡ u : A -> Γ ⊢ u ≡ v : A -> Γ ⊢ t ≡ v : A

where "⊢ Γ" := (wf_ctx Γ)
and "Γ ⊢ A" := (wf_type Γ A)
and "Γ ⊢ t : A" := (typing Γ t A)
and "Γ ⊢ A ≡ B" := (conv_type Γ A B)
and "Γ ⊢ t ≡ u : A" := (conv Γ t u A).

Scheme wf_type_mut := Minimality for wf_type Sort Prop
  with typing_mut := Minimality for typing Sort Prop
  with conv_type_mut := Minimality for conv_type Sort Prop
  with conv_mut := Minimality for conv Sort Prop.
Combined Scheme judgement_ind from wf_type_mut, typing_mut, conv_type_mut, conv_mut.

Lemma judgement_ctx :
  (forall Γ A, Γ ⊢ A -> ⊢ Γ) /\ (forall Γ t A, Γ ⊢ t : A -> ⊢ Γ) /\
  (forall Γ A B, Γ ⊢ A ≡ B -> ⊢ Γ) /\ (forall Γ t u A, Γ ⊢ t ≡ u : A -> ⊢ Γ).
Proof. apply judgement_ind; auto. Qed.

Corollary wf_extend Γ A : Γ ⊢ A -> ⊢ Γ ,, A.
Proof. intros H. apply wf_cons; [exact (proj1 judgement_ctx Γ A H) | exact H]. Qed.
