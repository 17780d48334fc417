open Tactypes

type origin = { source : string; place : Loc.t option }

type extension = { more_fields : Sexp.t list; answer : Encode.t -> Sexp.t -> Sexp.t list }

type t = {
  origin : origin;
  tactic : string;
  goal : EConstr.types;
  lemmas : EConstr.t with_bindings list;
  targets : Names.Id.t list;
  flags : string list;
  namesake : Namesake.result option;
  extension : extension;
}

let make ?(lemmas = []) ?(targets = []) ?(flags = []) origin tactic goal =
  let extension = { more_fields = []; answer = Questions.answer } in
  { origin; tactic; goal; lemmas; targets; flags; namesake = None; extension }

let bindings call = function
  | NoBindings -> []
  | ImplicitBindings values -> CList.map (fun value -> Sexp.tagged "next" [Encode.term call value]) values
  | ExplicitBindings pairs ->
    let binding { CAst.v = target, value; _ } =
      match target with
      | NamedHyp id -> Sexp.tagged "named" [Sexp.text (Names.Id.to_string id.CAst.v); Encode.term call value]
      | AnonHyp n -> Sexp.tagged "premise" [Sexp.int n; Encode.term call value]
    in
    CList.map binding pairs

let lemma call (term, given) =
  let env = Encode.env call and sigma = Encode.sigma call in
  let typ = Reductionops.nf_betaiota env sigma (Retyping.get_type_of env sigma term) in
  let nodes = CList.map (Encode.term call) [term; typ] in
  Sexp.tagged "lemma" (nodes @ bindings call given)

let command = ref None

let within origin run =
  let outer = !command in
  command := Some (Option.default origin outer);
  Fun.protect ~finally:(fun () -> command := outer) run

let place origin =
  match Option.default origin !command with
  | { source; place = Some { fname = InFile { file; _ }; line_nb; bol_pos; bp; _ } } ->
    let column = max 1 (bp - bol_pos - String.length source + 1) in
    [Sexp.tagged "place" [Sexp.text file; Sexp.int (max 1 line_nb); Sexp.int column]]
  | _ -> []

let fields call request =
  let goal = Sexp.tagged "goal" [Encode.term call request.goal] in
  let lemmas = CList.map (lemma call) request.lemmas in
  let targets = CList.map (fun id -> Sexp.tagged "in" [Encode.term call (EConstr.mkVar id)]) request.targets in
  (goal :: lemmas) @ targets
  @ List.map (fun flag -> Sexp.tagged flag []) request.flags
  @ (if Option.has_some request.namesake then [Sexp.tagged "namesake" []] else [])
  @ request.extension.more_fields
  @ (Sexp.tagged "source" [Sexp.text request.origin.source] :: place request.origin)
