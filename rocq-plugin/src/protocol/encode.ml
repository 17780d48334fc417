open Names
open EConstr

exception Too_deep

type t = {
  env : Environ.env;
  nodes : Nodes.t;
  mutable sigma : Evd.evar_map;
  mutable variables : int Id.Map.t;
  handles : (string, EConstr.t * int) Hashtbl.t;
  mutable hidden : (EConstr.t * Sexp.t) list;
}

let create memory env sigma =
  { env; nodes = Nodes.create memory; sigma; variables = Id.Map.empty; handles = Hashtbl.create 16; hidden = [] }

let env call = call.env
let nodes call = call.nodes
let memory call = Nodes.memory call.nodes
let sigma call = call.sigma
let set_sigma call sigma = call.sigma <- sigma
let share call term tag items = Sexp.int (Nodes.share call.nodes (Sexp.tagged tag items) (Term term))
let application call term parts = Sexp.int (Nodes.share call.nodes (Sexp.tagged "app" parts) (Application (term, parts)))
let symbol call global = Sexp.int (Memory.symbol (memory call) call.env global)

let name binder =
  Sexp.text (match Context.binder_name binder with Name id -> Id.to_string id | Anonymous -> "")

(* A node that does not say all about its term. Equal terms, and no others, share one. *)
let handle call term node tag items =
  let sexp = Sexp.tagged tag items in
  let key = Sexp.to_string sexp in
  let same (other, _) = eq_constr call.sigma term other in
  match List.find_opt same (Hashtbl.find_all call.handles key) with
  | Some (_, number) -> Sexp.int number
  | None ->
    let number = Nodes.add call.nodes sexp node in
    Hashtbl.add call.handles key (term, number);
    Sexp.int number

let reference call term global instance =
  if EInstance.is_empty instance then share call term "global" [symbol call global]
  else handle call term (Term term) "instance" [symbol call global]

let sort call term sort =
  let known word = share call term "sort" [Atom word] in
  match ESorts.kind call.sigma sort with
  | Sorts.Prop -> known "prop"
  | SProp -> known "sprop"
  | Set -> known "set"
  | _ -> handle call term (Term term) "sort" [Atom "type"]

let assume binder domain env = push_rel (Context.Rel.Declaration.LocalAssum (binder, domain)) env

let rec encode call env depth term =
  if depth > Nodes.max_depth then raise Too_deep;
  let under env = encode call env (depth + 1) in
  let sub = under env in
  let binding tag binder domain body =
    let domain' = sub domain in
    share call term tag [name binder; domain'; under (assume binder domain env) body]
  in
  match kind call.sigma term with
  | Rel index -> share call term "rel" [Sexp.int index]
  | Var id -> variable call depth id
  | Const (c, instance) -> reference call term (ConstRef c) instance
  | Ind (i, instance) -> reference call term (IndRef i) instance
  | Construct (c, instance) -> reference call term (ConstructRef c) instance
  | Sort s -> sort call term s
  | Cast (term, _, _) -> sub term
  | App (head, arguments) ->
    let head, arguments =
      if isProj call.sigma head then spine call (Compat.expand_projection env call.sigma head) arguments
      else (head, arguments)
    in
    application call term (CList.map sub (head :: Array.to_list arguments))
  | Proj _ ->
    let head, arguments = destApp call.sigma (Compat.expand_projection env call.sigma term) in
    application call term (CList.map sub (head :: Array.to_list arguments))
  | Lambda (binder, domain, body) -> binding "fun" binder domain body
  | Prod (binder, domain, body) -> binding "forall" binder domain body
  | LetIn (binder, value, typ, body) ->
    let outer = CList.map sub [value; typ] in
    let inner = push_rel (Context.Rel.Declaration.LocalDef (binder, value, typ)) env in
    share call term "let" ((name binder :: outer) @ [under inner body])
  | Case _ ->
    let inductive, parts = Compat.match_parts env call.sigma term in
    share call term "match" (symbol call (IndRef inductive) :: CList.map sub parts)
  | Fix ((decreasing, chosen), ((binders, types, bodies) as functions)) ->
    let inner = push_rec_types functions env in
    let one i binder =
      Sexp.List [name binder; Sexp.int decreasing.(i); sub types.(i); under inner bodies.(i)]
    in
    share call term "fix" (Sexp.int chosen :: Array.to_list (Array.mapi one binders))
  | Evar (evar, _) when Vars.closed0 call.sigma term ->
    let name = Sexp.text (Compat.evar_name call.sigma evar) in
    hide call depth term (Nodes.Term term) "evar" [name]
  | _ when Vars.closed0 call.sigma term -> hide call depth term (Term term) "opaque" []
  | _ ->
    let context = rel_context env in
    let closed = it_mkLambda_or_LetIn term context in
    let head = hide call depth closed (Abstraction closed) "opaque" [] in
    match Context.Rel.instance_list mkRel 0 context with
    | [] -> head
    | bound -> application call term (head :: CList.map sub bound)

(* The type is encoded once. Under binders whose types hold evars, it would else take exponential time. *)
and hide call depth term node tag items =
  match List.find_opt (fun (other, _) -> eq_constr call.sigma term other) call.hidden with
  | Some (_, number) -> number
  | None ->
    let sexp = Sexp.tagged tag (items @ [type_of call depth term]) in
    let number = Sexp.int (Nodes.add call.nodes sexp node) in
    call.hidden <- (term, number) :: call.hidden;
    number

and spine call applied arguments = destApp call.sigma (mkApp (applied, arguments))

and type_of call depth closed =
  encode call call.env (depth + 1) (Retyping.get_type_of call.env call.sigma closed)

(* A constant may mention a section variable that the goal has cleared. *)
and variable call depth id =
  match Id.Map.find_opt id call.variables with
  | Some number -> Sexp.int number
  | None ->
    let entry = try lookup_named id call.env with Not_found -> lookup_named id (Global.env ()) in
    let parts = Context.Named.Declaration.(get_type entry :: Option.List.cons (get_value entry) []) in
    let items = Sexp.text (Id.to_string id) :: CList.map (encode call call.env (depth + 1)) parts in
    let number = Nodes.add call.nodes (Sexp.tagged "var" items) (Term (mkVar id)) in
    call.variables <- Id.Map.add id number call.variables;
    Sexp.int number

let term call term = encode call call.env 0 term

let global call = function
  | GlobRef.VarRef id -> variable call 0 id
  | global -> Sexp.int (Nodes.share call.nodes (Sexp.tagged "global" [symbol call global]) (Global global))
