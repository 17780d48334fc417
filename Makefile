# Everything is built out of tree, into a staged installation under $(BUILD).
# To use it without installing:  . _build/env

BUILD ?= _build
MVN ?= mvn -B -q
export BUILD

JARS := java-engine/target
JAVA_SOURCES := pom.xml java-engine/pom.xml $(shell find java-engine/src/main)
PLUGIN_SOURCES := $(wildcard rocq-plugin/*.* rocq-plugin/src/* rocq-plugin/compat/*)

.PHONY: build engine plugin library clean
.NOTPARALLEL:

build: engine plugin library
engine: $(BUILD)/engine.done
plugin: $(BUILD)/plugin.done
library: $(BUILD)/theories.done

$(JARS)/as-apply.jar: $(JAVA_SOURCES)
	$(MVN) -Dmaven.test.skip=true package
	@touch $@

$(BUILD)/engine.done: $(JARS)/as-apply.jar scripts/stage-engine scripts/launcher
	scripts/stage-engine $(JARS)
	@touch $@

$(BUILD)/plugin.done: $(PLUGIN_SOURCES) scripts/build-plugin
	scripts/build-plugin
	@touch $@

$(BUILD)/theories.done: $(BUILD)/plugin.done theories $(wildcard theories/*.v) scripts/build-theories
	scripts/build-theories
	@touch $@

clean:
	rm -rf $(BUILD) target java-engine/target
