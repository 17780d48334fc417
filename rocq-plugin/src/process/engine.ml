exception Unavailable of string

let protocol = 1
let seconds_to_start = 60.
let max_printed = 20
let unavailable format = Printf.ksprintf (fun message -> raise (Unavailable message)) format

let advice =
  "It needs Java 17 or later (on Debian or Ubuntu: apt install default-jre-headless) and the \
   as-apply engine (make install). The command `as-apply doctor` checks both."

(* The engine that was installed with this plugin comes before any other on the PATH. *)
let program () =
  match Sys.getenv_opt "AS_APPLY_ENGINE" with
  | Some program when program <> "" -> program
  | _ -> (
    match Filename.concat (Findlib.package_directory "as-apply") "engine/as-apply" with
    | beside when Sys.file_exists beside -> beside
    | _ | (exception Findlib.No_such_package _) -> "as-apply")

let say_hello child ~deadline fields =
  try Child.send child ~deadline (Sexp.to_string (Sexp.tagged "hello" (Sexp.int protocol :: fields))) with Child.Ended -> ()

let await_hello program child =
  let deadline = Child.after seconds_to_start and printed = Queue.create () in
  let other_version detail =
    unavailable
      "The engine %s does not speak version %d of the protocol: %s.\nInstall the plugin and the \
       engine from one release (make install), and check AS_APPLY_ENGINE."
      program protocol detail
  in
  let rec await () =
    let line = Child.receive child ~deadline in
    let skip () = if Queue.length printed < max_printed then Queue.add (String.trim line) printed; await () in
    match Sexp.parse line with
    | List (Atom "hello" :: Atom version :: _) ->
      if version <> string_of_int protocol then other_version ("it speaks version " ^ version)
    | List [Atom "error"; _; reason] -> other_version (Sexp.to_text reason)
    | _ | (exception Sexp.Malformed _) -> skip ()
  in
  (* A JVM gives its reason for not starting on its standard output. *)
  let failed how =
    let said = List.filter (( <> ) "") (List.of_seq (Queue.to_seq printed) @ [Child.complaints child]) in
    let hint = if Queue.is_empty printed then advice else "The command `as-apply doctor` checks the installation." in
    unavailable "The engine %s %s.\n%s" program how (String.concat "\n" (said @ [hint]))
  in
  try await () with
  | Child.Ended -> failed "stopped as it started"
  | Child.Silent -> failed "does not answer"

let running : Child.t option ref = ref None

(* The program of an engine that was started early, until its answer to the greeting is read. *)
let unheard : string option ref = ref None

(* Stays set if a second interrupt cuts the handler of the first one short. *)
let in_conversation = ref false

let stop () =
  Option.iter Child.stop !running;
  running := None;
  unheard := None;
  in_conversation := false

let () = at_exit stop

(* Holds back Ctrl-C and time-outs, which would else lose a child that has not been noted yet. *)
let undisturbed f =
  let mask = Unix.sigprocmask SIG_BLOCK [Sys.sigint; Sys.sigalrm] in
  let result = match f () with value -> Ok value | exception e -> Error e in
  ignore (Unix.sigprocmask SIG_SETMASK mask);
  Result.fold ~ok:Fun.id ~error:raise result

let spawn program () =
  let child = Child.spawn program ["serve"] in
  running := Some child;
  child

let launch program fields =
  match undisturbed (spawn program) with
  | child -> say_hello child ~deadline:(Child.after seconds_to_start) fields; child
  | exception Unix.Unix_error (error, _, _) ->
    unavailable "as_apply cannot run its engine %s: %s.\n%s" program (Unix.error_message error) advice

let start_early () =
  if Sys.getenv_opt "AS_APPLY_EARLY_START" <> Some "0" && Option.is_empty !running then
    let program = program () in
    unheard := Some program;
    match launch program [Sexp.tagged "warm-up" []] with
    | _ -> ()
    | exception (Unavailable _ | Child.Silent | Unix.Unix_error _) -> stop ()
    | exception e -> stop (); raise e

let greet_new () =
  let program = program () in
  let child = launch program [] in
  await_hello program child;
  child

(* An early engine may have been killed since, as by Ctrl-C, so only the failure of a new one is reported. *)
let start () =
  let early = !unheard in
  unheard := None;
  match (early, !running) with
  | Some program, Some child -> (
    try await_hello program child; child with Unavailable _ -> Child.stop child; greet_new ())
  | _ -> greet_new ()

let with_engine converse =
  if !in_conversation || not (Option.cata Child.is_ours true !running) then stop ();
  in_conversation := true;
  match
    match !running with
    | Some child when Option.is_empty !unheard -> converse ~fresh:false child
    | _ -> converse ~fresh:true (start ())
  with
  | result -> in_conversation := false; result
  | exception e ->
    let e = Exninfo.capture e in
    stop ();
    Exninfo.iraise e
