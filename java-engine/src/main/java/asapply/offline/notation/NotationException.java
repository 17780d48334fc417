package asapply.offline.notation;

import asapply.generator.signature.Mistake;
import asapply.generator.signature.Place;

/** A problem is written wrongly. The message is complete and ready for the user. */
public final class NotationException extends Exception {
  NotationException(Place place, String message, String hint) {
    super(new Mistake(place, message, hint).toString());
  }
}
