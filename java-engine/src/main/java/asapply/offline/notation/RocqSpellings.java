package asapply.offline.notation;

import asapply.calculus.Sort;
import asapply.generator.signature.Place;
import asapply.offline.notation.Phrase.Form;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the names that generated syntax gives to the operations. A constructor hides them. */
final class RocqSpellings {
  private final Language language;

  RocqSpellings(Language language) {
    this.language = language;
  }

  /** The meaning of a head and its arguments, of which there may be none. */
  Phrase applied(Phrase head, List<Phrase> arguments, Place place) throws NotationException {
    Phrase operation = null;
    int taken = 0;
    String name = head.kind() == Form.NAME ? head.text() : "";
    Sort acted = name.matches("(subst|ren)_.+") ? language.sort(name.split("_", 2)[1]) : null;
    if (!language.constructorsNamed(name).isEmpty()) {
      return apply(head, arguments, place);
    }
    if (acted != null && !acted.vector().isEmpty()) {
      taken = acted.vector().size();
      Form kind = name.startsWith("ren") ? Form.RENAMINGS : Form.SUBSTITUTIONS;
      operation = new Phrase(kind, acted.name(), first(taken, head, arguments), place);
    } else if (name.equals("scons") || name.equals("funcomp")) {
      taken = 2;
      List<Phrase> two = first(taken, head, arguments);
      operation =
          name.equals("scons")
              ? new Phrase(Form.CONS, "", two, place)
              : new Phrase(Form.COMPOSE, "", List.of(two.get(1), two.get(0)), place);
    } else if (name.startsWith("up")) {
      taken = name.matches("up(Ren)?_list_.+") ? 2 : 1;
      operation = lift(head, arguments, taken, place);
    }
    return operation == null
        ? apply(head, arguments, place)
        : apply(operation, arguments.subList(taken, arguments.size()), place);
  }

  /** A name that stands for an operation by itself, or else the name. */
  Phrase name(String name, Place place) {
    if (language.constructorsNamed(name).isEmpty()) {
      if (name.equals("ids") || name.equals("idren")) {
        return new Phrase(Form.IDENTITY, "", List.of(), place);
      }
      if (name.equals("var_zero")) {
        return numeral("0", place);
      }
    }
    return new Phrase(Form.NAME, name, List.of(), place);
  }

  /** The variable constructor, as in {@code 0 __tm}. */
  Phrase variable(String sort, Place place) throws NotationException {
    String constructor = language.variableConstructor(sort);
    if (constructor == null) {
      throw new NotationException(
          place, "`" + sort + "` is not a sort with variables", "`i __tm` is a variable of tm");
    }
    return new Phrase(Form.NAME, constructor, List.of(), place);
  }

  /** Whether a token that starts like {@code up_ty} is the name of a generated lift instead. */
  boolean isGeneratedLift(String name) {
    return language.sort(name.substring("up_".length())) == null
        && (name.equals("up_ren") || sorts(name) != null);
  }

  private @Nullable Phrase lift(Phrase head, List<Phrase> arguments, int taken, Place place)
      throws NotationException {
    boolean renaming = head.text().startsWith("upRen") || head.text().equals("up_ren");
    List<String> sorts = head.text().equals("up_ren") ? List.of("", "") : sorts(head.text());
    if (sorts == null) {
      return null;
    }
    List<Phrase> given = first(taken, head, arguments);
    Phrase map = given.get(taken - 1);
    if (renaming && !sorts.get(0).equals(sorts.get(1))) {
      return map;
    }
    return new Phrase(
        Form.LIFT,
        renaming ? Phrase.OF_RENAMING : sorts.get(0),
        List.of(map, taken == 2 ? given.get(0) : numeral("1", place)),
        place);
  }

  /** The bound sort and the lifted one, in a name such as {@code upRen_ty_tm}. */
  private @Nullable List<String> sorts(String name) {
    for (Sort bound : language.sorts()) {
      for (Sort lifted : language.sorts()) {
        for (String prefix : List.of("up_", "upRen_", "up_list_", "upRen_list_")) {
          if (name.equals(prefix + bound.name() + "_" + lifted.name())) {
            return List.of(bound.name(), lifted.name());
          }
        }
      }
    }
    return null;
  }

  private static Phrase apply(Phrase head, List<Phrase> arguments, Place place) {
    if (arguments.isEmpty()) {
      return head;
    }
    if (head.isVector() && arguments.size() == 1) {
      return new Phrase(Form.CLOSURE, "", List.of(arguments.get(0), head), place);
    }
    return new Phrase(
        Form.APPLY, "", Stream.concat(Stream.of(head), arguments.stream()).toList(), place);
  }

  private static List<Phrase> first(int count, Phrase head, List<Phrase> arguments)
      throws NotationException {
    if (arguments.size() < count) {
      throw head.error(
          "`%s` needs %d argument%s".formatted(head.text(), count, count == 1 ? "" : "s"),
          "put parentheses around it and its arguments");
    }
    return arguments.subList(0, count);
  }

  private static Phrase numeral(String digits, Place place) {
    return new Phrase(Form.NUMERAL, digits, List.of(), place);
  }
}
