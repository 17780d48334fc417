/**
 * Between Rocq's terms and normal forms. Reading drops scopes and spelling. Writing infers the
 * scopes again, and reuses the user's spelling where it can.
 */
package asapply.rocq.translate;
