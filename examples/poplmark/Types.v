(** * Well-formed types, and contexts of bounds

    The syntax sees to scoping. What remains is that the labels of a record are distinct. *)

From POPLMark Require Export Lists.

Inductive wf {n} : ty n -> Prop :=
| wf_var x : wf (var_ty x)
| wf_top : wf top
| wf_arr A B : wf A -> wf B -> wf (arr A B)
| wf_all A B : wf A -> @wf (S n) B -> wf (all A B)
| wf_rcd As : NoDup (labels As) -> (forall l A, In (l, A) As -> wf A) -> wf (rcd As).

(** A context gives a type in scope [n] to each of [k] variables. *)
Definition ctx k n := fin k -> ty n.

Definition wf_ctx {k n} (Γ : ctx k n) := forall x, wf (Γ x).

(** The bounds [Δ], and a new type variable whose bound is [A]. *)
Notation "Δ ,, A" := ((A .: Δ) >> ren_ty ↑) (at level 61, left associativity).

Lemma wf_rcd_map {m n} (f : ty m -> ty n) As :
  NoDup (labels As) -> (forall l A, In (l, A) As -> wf (f A)) -> wf (rcd (map_fields f As)).
Proof.
  intros Hl H. constructor; [now rewrite labels_map |].
  intros l B (A & <- & HA)%in_fields_map_inv. eauto.
Qed.

Lemma wf_ren {m n} (ξ : fin m -> fin n) (A : ty m) : wf A -> wf A⟨ξ⟩.
Proof.
  intros H. revert n ξ. induction H; intros; (apply wf_rcd_map || constructor); as_auto.
Qed.

Lemma wf_up {m n} (σ : ctx m n) : wf_ctx σ -> wf_ctx (up_ty_ty σ).
Proof. intros H [x|]; [apply wf_ren, H | constructor]. Qed.

Lemma wf_subst {m n} (σ : ctx m n) (A : ty m) : wf A -> wf_ctx σ -> wf A[σ].
Proof.
  intros H. revert n σ. induction H; intros k σ Hσ; [apply Hσ | ..].
  all: (apply wf_rcd_map || constructor); as_auto using wf_up.
Qed.
