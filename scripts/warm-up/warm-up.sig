ty : Type
tm : Type
list : Functor

all : (bind ty in ty) -> ty
app : tm -> tm -> tm
lam : ty -> (bind tm in tm) -> tm
tuple : "list" (tm) -> tm
