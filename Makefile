# Everything is built out of tree, into a staged installation under $(BUILD).
# To use it without installing:  . _build/env

BUILD ?= _build
MVN ?= mvn -B
export BUILD PREFIX DESTDIR

JARS := java-engine/target
JAVA_SOURCES := pom.xml java-engine/pom.xml $(shell find java-engine/src/main)
PLUGIN_SOURCES := $(wildcard rocq-plugin/*.* rocq-plugin/src/* rocq-plugin/compat/*)

.PHONY: build engine plugin library setup demo test test-java test-rocq lint install uninstall clean
.NOTPARALLEL:
.DELETE_ON_ERROR:

build: engine plugin library
engine: $(BUILD)/engine.done
plugin: $(BUILD)/plugin.done
library: $(BUILD)/library.done

$(JARS)/as-apply.jar: $(JAVA_SOURCES)
	$(MVN) -q -Dmaven.test.skip=true package
	@touch $@

$(BUILD)/engine.done: $(JARS)/as-apply.jar scripts/stage-engine scripts/launcher
	scripts/stage-engine $(JARS)
	@touch $@

$(BUILD)/plugin.done: $(PLUGIN_SOURCES) scripts/build-plugin
	scripts/build-plugin
	@touch $@

$(BUILD)/library.done: $(BUILD)/plugin.done theories $(wildcard theories/*.v) scripts/build-theories
	scripts/build-theories
	@touch $@

setup:
	@scripts/setup engine plugin

demo: setup build
	scripts/build-example examples/demo

test: test-java test-rocq

test-java: setup build
	. $(BUILD)/env && $(MVN) --no-transfer-progress test

test-rocq: setup build
	tests/run

lint:
	@scripts/setup engine lint
	scripts/lint

install: setup build
	scripts/install

uninstall:
	scripts/install --undo

clean:
	rm -rf $(BUILD) target java-engine/target
