# Everything is built out of tree, into a staged installation under $(BUILD).
# To use it without installing:  . _build/env

BUILD ?= _build
MVN ?= mvn -B
export BUILD PREFIX DESTDIR
SUITES ?= bookworm trixie testing

# An archive from `make dist` comes with its jars, and needs no Maven.
JARS := $(or $(wildcard jars),java-engine/target)
ENGINE_NEEDS := $(if $(wildcard jars),java,engine)
JAVA_SOURCES := pom.xml java-engine/pom.xml $(shell find java-engine/src/main)
PLUGIN_SOURCES := $(wildcard rocq-plugin/*.* rocq-plugin/src/*/*)

.PHONY: build engine plugin library setup demo test test-java test-rocq test-matrix lint bench
.PHONY: setup-engine setup-plugin install install-plugin uninstall dist clean
.NOTPARALLEL:
.DELETE_ON_ERROR:

build: engine plugin library $(BUILD)/warm-up.done $(BUILD)/tutorial.done
engine: $(BUILD)/engine.done
plugin: $(BUILD)/plugin.done
library: $(BUILD)/library.done

java-engine/target/as-apply.jar: $(JAVA_SOURCES)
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

# The engine works without its class archive, only more slowly at first.
$(BUILD)/warm-up.done: $(BUILD)/engine.done $(BUILD)/library.done $(wildcard scripts/warm-up/*)
	-scripts/record-warm-up
	@touch $@

$(BUILD)/tutorial.done: docs/tutorial.sig docs/Tutorial.v docs/Limits.v
	mkdir -p $(BUILD)/stage/lib/as-apply/tutorial
	cp $^ $(BUILD)/stage/lib/as-apply/tutorial
	@touch $@

setup:
	@scripts/setup plugin $(ENGINE_NEEDS)

setup-engine:
	@scripts/setup $(ENGINE_NEEDS)

setup-plugin:
	@scripts/setup plugin

demo: setup build
	@scripts/build-example examples/demo

test: test-java test-rocq

test-java: setup build
	@scripts/setup test
	. $(BUILD)/env && $(MVN) --no-transfer-progress test

test-rocq: setup build
	-@scripts/setup libraries
	tests/run

test-matrix: setup build
	-@scripts/setup matrix
	scripts/test-matrix $(SUITES)

lint:
	@scripts/setup engine lint
	scripts/lint

bench: setup build
	bench/run

install: setup build
	scripts/install

# All that a recorded project needs. It takes no Java.
install-plugin: setup-plugin library
	scripts/install --plugin

uninstall:
	scripts/install --undo

# Packing needs no Rocq, which opam may have yet to install.
dist: setup-engine $(JARS)/as-apply.jar
	scripts/dist $(JARS)

clean:
	rm -rf $(BUILD) target java-engine/target bench/target
