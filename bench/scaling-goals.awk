# Prints a Rocq file of goals of growing size. scaling.awk reads what that file prints.

# A balanced tree of arrows. Its leaves all differ, so that nothing is shared.
function tree(first, count, action,   half) {
  if (count == 1) return "(" action " (atom a" first % 32 " a" int(first / 32) "))"
  half = int(count / 2)
  return "(arr " tree(first, half, action) " " tree(first + half, count - half, action) ")"
}

function nest(count, before, inside,   text) {
  for (text = inside; count > 0; count--) text = "(" before " " text ")"
  return text
}

# The call runs so many times to warm up, and then as often again.
function goal(name, calls, statement, call) {
  print "Goal " statement ".\nProof. intros."
  print "  idtac \"goal " name " " calls "\". do " calls " assert_succeeds " call "."
  print "  time \"call\" (do " calls " assert_succeeds " call ").\nAbort."
}

# A leaf and its arrow come to 16 nodes, with the implicit arguments.
function nodes(count,   leaves) {
  leaves = int(count / 16)
  goal("nodes " count, 5, "good " tree(0, leaves, "ren_ty ξ") " -> good " \
    tree(0, leaves, "ren_ty (ξ >> shift)"), "(as_apply rename)")
}

# The substitutions fuse below all the binders.
function binders(count,   body) {
  body = nest(count, "all", "B")
  goal("binders " count, 5, "forall B : ty " nest(count, "S", "m") ", good (subst_ty σ " body \
    ") -> good (subst_ty (σ >> ren_ty shift) " body ")", "(as_apply rename)")
}

# The same goal once `simpl` has pushed each substitution below the binders.
function lifts(count,   before, after) {
  before = "(subst_ty " nest(count, "up_ty_ty", "σ") " B)"
  after = "(subst_ty " nest(count, "up_ty_ty", "(σ >> ren_ty shift)") " B)"
  goal("lifts " count, 5, "forall B : ty " nest(count, "S", "m") ", good " nest(count, "all", before) \
    " -> good " nest(count, "all", after), "(as_apply rename)")
}

function hypotheses(count,   text, i) {
  for (i = 0; i < count; i++) text = text "other a" i % 32 " a" int(i / 32) " -> "
  goal("hypotheses " count, 300, "forall (s : tm n n) A B, " text \
    "has s (subst_ty σ (all B)) -> has (tapp s A) (subst_ty (A .: σ) B)", "(as_apply @type_application)")
}

BEGIN {
  print "From AsApply Require Import AsApply.\nRequire Import Rules."
  print "Section Goals."
  print "Context (m n : nat) (σ : fin m -> ty n) (ξ : fin m -> fin n)."
  print "Context (atom : nat -> nat -> ty m) (other : nat -> nat -> Prop)."
  for (i = 0; i < 32; i++) print "Context (a" i " : nat)."
  nodes(1000); nodes(10000)
  binders(10); binders(100)
  lifts(10); lifts(100)
  hypotheses(0); hypotheses(500)
  print "End Goals."
}
