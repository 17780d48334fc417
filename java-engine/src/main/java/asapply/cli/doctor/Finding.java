package asapply.cli.doctor;

import java.util.Optional;

/** The result of one check. It has a remedy exactly when something is wrong. */
public record Finding(String subject, String observation, Optional<String> remedy) {
  static Finding fine(String subject, String observation) {
    return new Finding(subject, observation, Optional.empty());
  }

  static Finding broken(String subject, String observation, String remedy) {
    return new Finding(subject, observation, Optional.of(remedy));
  }

  public boolean isFine() {
    return remedy.isEmpty();
  }
}
