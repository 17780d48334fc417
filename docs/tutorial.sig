-- A λ-calculus with dependent function types.
tm : Type

univ : tm
pi   : tm -> (bind tm in tm) -> tm
lam  : (bind tm in tm) -> tm
app  : tm -> tm -> tm
