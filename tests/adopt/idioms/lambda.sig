tm : Type
app : tm -> tm -> tm
lam : (bind tm in tm) -> tm
