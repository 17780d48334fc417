(** The classes of Autosubst 1, with its names and statements, and System F as it would derive it. *)
From Coq Require Export FunctionalExtensionality.
From AsApply Require Export AsApply.

Definition var := nat.
Definition id {A} (a : A) := a.
Definition funcomp {A B C} (first : A -> B) (second : B -> C) a := second (first a).
Definition scons {X} (head : X) (tail : var -> X) (x : var) := match x with S y => tail y | _ => head end.
Definition lift (n x : var) : var := n + x.
Notation "f >>> g" := (funcomp f g) (at level 56, left associativity).
Notation "s .: σ" := (scons s σ) (at level 55, σ at level 56, right associativity).
Notation "( + n )" := (lift n) (format "( + n )").

Class Ids term := ids : var -> term.
Class Rename term := rename : (var -> var) -> term -> term.
Class Subst term := subst : (var -> term) -> term -> term.
Class HSubst inner outer := hsubst : (var -> inner) -> outer -> outer.
Class MMap A B := mmap : (A -> A) -> B -> B.

#[local] Set Warnings "-non-recursive".
#[global] Instance MMap_refl A : MMap A A := id.
#[global] Instance MMap_const A B : MMap A B | 100 := fun _ => id.
#[global] Instance MMap_list A B (inner : MMap A B) : MMap A (list B) := fun f =>
  fix go l := match l with nil => nil | cons b rest => cons (mmap f b) (go rest) end.
(* A needless [fix], as in the derived instances, makes these two differ from the usual maps. *)
#[global] Instance MMap_option A B (inner : MMap A B) : MMap A (option B) := fun f =>
  fix go o := match o with Some b => Some (mmap f b) | None => None end.
#[global] Instance MMap_pair A B C (left : MMap A B) (right : MMap A C) : MMap A (B * C) := fun f =>
  fix go p := match p with (b, c) => (mmap f b, mmap f c) end.

Definition scomp {A} `{Subst A} (σ τ : var -> A) := σ >>> subst τ.
Definition hcomp {A B} `{HSubst A B} (σ : var -> B) (θ : var -> A) := σ >>> hsubst θ.
Definition ren {T} `{Ids T} (ξ : var -> var) : var -> T := ξ >>> ids.
Definition up {T} `{Ids T} `{Rename T} (σ : var -> T) := ids 0 .: σ >>> rename (+1).
Definition upren (ξ : var -> var) : var -> var := 0 .: ξ >>> S.
Fixpoint iterate {A} (f : A -> A) n a := match n with 0 => a | S m => f (iterate f m a) end.
Notation upn := (iterate up).
Notation "σ >> τ" := (scomp σ τ) (at level 56, left associativity).
Notation "σ >>| θ" := (hcomp σ θ) (at level 56, left associativity).
Notation "s .[ σ ]" := (subst σ s) (at level 1, σ at level 200, left associativity, format "s .[ σ ]").
Notation "s .[ t /]" := (subst (t .: ids) s) (at level 1, t at level 200, left associativity, format "s .[ t /]").
Notation "s ..[ σ ]" := (mmap (subst σ) s) (at level 1, σ at level 200, left associativity, format "s ..[ σ ]").
Notation "s .|[ θ ]" := (hsubst θ s) (at level 1, θ at level 200, left associativity, format "s .|[ θ ]").

Class SubstLemmas term {I : Ids term} {R : Rename term} {S : Subst term} := {
  rename_subst ξ (s : term) : rename ξ s = s.[ren ξ];
  subst_id (s : term) : s.[ids] = s;
  id_subst (σ : var -> term) x : (ids x).[σ] = σ x;
  subst_comp σ τ (s : term) : s.[σ].[τ] = s.[σ >> τ]
}.
Class HSubstLemmas inner outer {I : Ids inner} {S : Subst inner} {O : Ids outer} {H : HSubst inner outer} := {
  hsubst_id (s : outer) : s.|[ids : var -> inner] = s;
  id_hsubst (θ : var -> inner) x : (ids x : outer).|[θ] = ids x;
  hsubst_comp (θ η : var -> inner) (s : outer) : s.|[θ].|[η] = s.|[θ >> η]
}.
Class SubstHSubstComp inner outer {S : Subst outer} {H : HSubst inner outer} :=
  subst_hsubst_comp (σ : var -> outer) (θ : var -> inner) s : s.[σ].|[θ] = s.|[θ].[σ >>| θ].
Class HSubstHSubstComp inner1 inner2 outer
  {H1 : HSubst inner1 outer} {H2 : HSubst inner2 outer} {H21 : HSubst inner2 inner1} :=
  hsubst_hsubst_comp (σ : var -> inner1) (θ : var -> inner2) (s : outer) : s.|[σ].|[θ] = s.|[θ].|[σ >>| θ].
Class HSubstHSubstInd inner1 inner2 outer {H1 : HSubst inner1 outer} {H2 : HSubst inner2 outer} :=
  hsubst_hsubst_ind (σ : var -> inner1) (θ : var -> inner2) (s : outer) : s.|[σ].|[θ] = s.|[θ].|[σ].

Inductive type := TVar (x : var) | Arr (A B : type) | All (A : type).
Inductive term := Var (x : var) | App (s t : term) | Lam (A : type) (s : term) | TLam (s : term)
  | Split (s t : term).

#[global] Instance Ids_type : Ids type := TVar.
#[global] Instance Rename_type : Rename type := fix go ξ A :=
  match A with TVar x => TVar (ξ x) | Arr A B => Arr (go ξ A) (go ξ B) | All A => All (go (upren ξ) A) end.
#[global] Instance Subst_type : Subst type := fix go σ A :=
  match A with
  | TVar x => σ x
  | Arr A B => Arr (@subst _ go σ A) (@subst _ go σ B)
  | All A => All (@subst _ go (up σ) A)
  end.

#[global] Instance Ids_term : Ids term := Var.
#[global] Instance Rename_term : Rename term := fix go ξ s :=
  match s with
  | Var x => Var (ξ x)
  | App s t => App (go ξ s) (go ξ t)
  | Lam A s => Lam A (go (upren ξ) s)
  | TLam s => TLam (go ξ s)
  | Split s t => Split (go ξ s) (go (iterate upren 2 ξ) t)
  end.
#[global] Instance HSubst_term : HSubst type term := fix go θ s :=
  match s with
  | Var x => Var x
  | App s t => App (go θ s) (go θ t)
  | Lam A s => Lam A.[θ] (go θ s)
  | TLam s => TLam (go (up θ) s)
  | Split s t => Split (go θ s) (go θ t)
  end.
#[global] Instance Subst_term : Subst term := fix go σ s :=
  match s with
  | Var x => σ x
  | App s t => App (go σ s) (go σ t)
  | Lam A s => Lam A (go (up σ) s)
  | TLam s => TLam (go (σ >>| ren (+1)) s)
  | Split s t => Split (go σ s) (go (upn 2 σ) t)
  end.
