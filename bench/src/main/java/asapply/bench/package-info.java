/** JMH benchmarks of the engine. They are not shipped. */
package asapply.bench;
