-- System F<:, without records.
ty : Type
tm : Type

top : ty
arr : ty -> ty -> ty
all : ty -> (bind ty in ty) -> ty

abs  : ty -> (bind tm in tm) -> tm
app  : tm -> tm -> tm
tabs : ty -> (bind ty in tm) -> tm
tapp : tm -> ty -> tm
