-- System F<: with records and pattern matching. Labels are numbers.
ty  : Type
pat : Type
tm  : Type
nat : Type

list : Functor
prod : Functor

top : ty
arr : ty -> ty -> ty
all : ty -> (bind ty in ty) -> ty
rcd : "list" ("prod" (nat, ty)) -> ty

pvar : ty -> pat
prcd : "list" ("prod" (nat, pat)) -> pat

abs    : ty -> (bind tm in tm) -> tm
app    : tm -> tm -> tm
tabs   : ty -> (bind ty in tm) -> tm
tapp   : tm -> ty -> tm
record : "list" ("prod" (nat, tm)) -> tm
proj   : tm -> nat -> tm

-- The body binds the p variables of the pattern.
letpat (p : nat) : pat -> tm -> (bind <p, tm> in tm) -> tm
