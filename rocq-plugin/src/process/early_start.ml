(* Other libraries have names that start with "as_" too, and their users must not pay. *)
let calls =
  ["as_apply"; "as_assumption"; "as_auto"; "as_constructor"; "as_exact"; "as_inversion"; "as_plain_"; "as_reflexivity";
   "as_rewrite"; "as_simpl"; "as_solve"; "AsApply Derive"]

(* What follows one of these in its sentence is not run. *)
let definitions = ["Ltac "; "Tactic Notation "; "Hint Extern "]

let makes_a_call text =
  let at i word = i + String.length word <= String.length text && text.[i] = word.[0] && String.sub text i (String.length word) = word in
  let rec from i ~comments ~defining =
    if i >= String.length text then false
    else if at i "(*" then from (i + 2) ~comments:(comments + 1) ~defining
    else if comments > 0 then if at i "*)" then from (i + 2) ~comments:(comments - 1) ~defining else from (i + 1) ~comments ~defining
    else if defining then from (i + 1) ~comments ~defining:(not (List.exists (at i) [". "; ".\n"; ".\r"]))
    else List.exists (at i) calls || from (i + 1) ~comments ~defining:(List.exists (at i) definitions)
  in
  from 0 ~comments:0 ~defining:false

let consider () =
  if Sys.getenv_opt "AS_APPLY_EARLY_START" <> Some "0" then
    match Source.paths None with
    | source :: _ as paths when (not (List.exists Answer_file.is_near paths)) && Option.cata makes_a_call false (Source.contents source) ->
      Engine.start_early ()
    | _ -> ()
