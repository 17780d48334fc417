type node =
  | Term of EConstr.t
  | Application of EConstr.t * Sexp.t list
  | Abstraction of EConstr.t
  | Global of Names.GlobRef.t
  | Match of Names.inductive * Sexp.t list
  | Described of string * Sexp.t list

type t = {
  memory : Memory.t;
  nodes : (int, node) Hashtbl.t;
  shared : (string, int) Hashtbl.t;
  mutable queue : Sexp.t list;
}

let max_depth = 20_000
let create memory = { memory; nodes = Hashtbl.create 256; shared = Hashtbl.create 256; queue = [] }
let memory table = table.memory

let get table number =
  match Hashtbl.find_opt table.nodes number with
  | Some node -> node
  | None -> Sexp.malformed "an unknown node"

let number table node =
  let number = Hashtbl.length table.nodes in
  Hashtbl.add table.nodes number node;
  number

let add table sexp node =
  table.queue <- sexp :: table.queue;
  number table node

let share table sexp node =
  let key = Sexp.to_string sexp in
  match Hashtbl.find_opt table.shared key with
  | Some number -> number
  | None ->
    (* Already rendered, so it is queued as it stands. *)
    let number = add table (Atom key) node in
    Hashtbl.add table.shared key number;
    number

let flush table =
  let queued = List.rev table.queue in
  table.queue <- [];
  Sexp.tagged "terms" (Memory.declarations table.memory @ queued)

let receive table =
  let receive_node : Sexp.t -> unit = function
    | List [Atom "global"; symbol] ->
      ignore (number table (Global (Memory.global table.memory (Sexp.to_int symbol))))
    | List (Atom "match" :: symbol :: items) -> (
      match Memory.global table.memory (Sexp.to_int symbol) with
      | IndRef inductive -> ignore (number table (Match (inductive, items)))
      | _ -> Sexp.malformed "a match on what is not an inductive")
    | List (Atom tag :: items) -> ignore (number table (Described (tag, items)))
    | _ -> Sexp.malformed "expected a node"
  in
  function
  | Sexp.List (Atom "terms" :: nodes) -> List.iter receive_node nodes
  | _ -> Sexp.malformed "expected a table of terms"
