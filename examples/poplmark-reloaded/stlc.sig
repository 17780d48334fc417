-- The λ-calculus with sums. Types have no variables, and are defined in Typing.v.
tm : Type

lam  : (bind tm in tm) -> tm
app  : tm -> tm -> tm
inl  : tm -> tm
inr  : tm -> tm
case : tm -> (bind tm in tm) -> (bind tm in tm) -> tm
