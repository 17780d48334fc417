/** Checks an installation the way a user meets it: by running Rocq on small files. */
package asapply.cli.doctor;
