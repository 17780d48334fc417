/** Writes the rows of a replay or an analysis as they come: as text, JSON or a page. */
package asapply.offline.listing;
