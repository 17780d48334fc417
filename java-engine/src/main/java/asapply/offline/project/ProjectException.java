package asapply.offline.project;

/** Nothing of a project can be built. The message is for the user. */
public final class ProjectException extends Exception {
  public ProjectException(String message) {
    super(message);
  }
}
