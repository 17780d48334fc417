open Names

(* The command [Cd] does not change what the command line meant. *)
let first_folder = try Sys.getcwd () with Sys_error _ -> Filename.current_dir_name
let from folder path = if Filename.is_relative path then Filename.concat folder path else path

(* Dune compiles in ROOT/_build/CONTEXT, or in ROOT/_build/.sandbox/NAME/CONTEXT, and copies only sources there. *)
let original copy =
  let rec strip = function
    | "_build" :: rest when not (List.mem "_build" rest) -> (
      match rest with ".sandbox" :: _ :: _ :: path | _ :: path -> path | [] -> [])
    | part :: rest -> part :: strip rest
    | [] -> []
  in
  String.concat "/" (strip (String.split_on_char '/' copy))

let paths (place : Loc.t option) =
  match DirPath.repr (Lib.library_dp ()) with
  | [] -> []
  | base :: parent ->
    let file = Id.to_string base ^ ".v" in
    let placed = match place with Some { fname = InFile { file; _ }; _ } -> [file] | _ -> [] in
    let named = List.filter (fun path -> Filename.basename path = file) in
    let arguments = named (Array.to_list Sys.argv) in
    let folders = List.filter (fun path -> DirPath.(equal (Loadpath.logical path) (make parent))) (Loadpath.get_load_paths ()) in
    let loadable = List.map (fun folder -> Filename.concat (Loadpath.physical folder) file) folders in
    match List.find_opt Sys.file_exists (List.map (from first_folder) (arguments @ named placed @ loadable)) with
    | None -> []
    | Some path ->
      (* Dune says where the sources are, which helps if its folder has another name. *)
      let told = Option.cata (fun root -> List.map (from root) arguments) [] (Sys.getenv_opt "DUNE_SOURCEROOT") in
      List.filter Sys.file_exists (CList.uniquize (path :: original path :: told))

let contents path =
  let read size =
    let channel = open_in_bin path in
    match really_input_string channel size with
    | text -> close_in_noerr channel; text
    | exception e -> close_in_noerr channel; raise e
  in
  try match Unix.stat path with { st_kind = S_REG; st_size; _ } -> Some (read st_size) | _ -> None
  with Unix.Unix_error _ | Sys_error _ | End_of_file -> None
