-- Martin-Löf type theory. Types are terms.
tm : Type

univ : tm

pi  : tm -> (bind tm in tm) -> tm
lam : tm -> (bind tm in tm) -> tm
app : tm -> tm -> tm

sig  : tm -> (bind tm in tm) -> tm
pair : tm -> tm -> tm
fst  : tm -> tm
snd  : tm -> tm

-- natrec P z s n: the step s binds the predecessor, then the result for it.
num    : tm
zero   : tm
succ   : tm -> tm
natrec : (bind tm in tm) -> tm -> (bind tm, tm in tm) -> tm -> tm

-- jay P d e: the motive P binds the right end of a path, then the path.
path : tm -> tm -> tm -> tm
refl : tm -> tm
jay  : (bind tm, tm in tm) -> tm -> tm -> tm
