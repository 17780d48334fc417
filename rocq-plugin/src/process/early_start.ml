let words = ["as_apply"; "as_auto"; "as_simpl"; "as_rewrite"; "as_solve"; "AsApply Derive"]

let names_a_call text =
  let at i word = i + String.length word <= String.length text && text.[i] = word.[0] && String.sub text i (String.length word) = word in
  let rec from i ~comments =
    if i >= String.length text then false
    else if at i "(*" then from (i + 2) ~comments:(comments + 1)
    else if comments > 0 && at i "*)" then from (i + 2) ~comments:(comments - 1)
    else (comments = 0 && List.exists (at i) words) || from (i + 1) ~comments
  in
  from 0 ~comments:0

let consider () =
  if Sys.getenv_opt "AS_APPLY_EARLY_START" <> Some "0" then
    match Source.paths None with
    | source :: _ as paths when Option.is_empty (Answer_file.path paths) && Option.cata names_a_call false (Source.contents source) ->
      Engine.start_early ()
    | _ -> ()
