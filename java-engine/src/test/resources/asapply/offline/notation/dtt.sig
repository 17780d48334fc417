tm : Type

num    : tm
zero   : tm
succ   : tm -> tm
pi     : tm -> (bind tm in tm) -> tm
lam    : (bind tm in tm) -> tm
app    : tm -> tm -> tm
natrec : (bind tm in tm) -> tm -> (bind tm, tm in tm) -> tm -> tm
path   : tm -> tm -> tm
jay    : tm -> tm -> tm
