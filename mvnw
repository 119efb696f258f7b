#!/bin/sh
# Runs the Maven version that Tycho needs. Any installed Maven fetches it once, so the user's
# own mirrors and proxies apply.
set -eu
version=3.9.16
home="${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/apache-maven-$version"

if [ ! -x "$home/bin/mvn" ]; then
  if ! command -v mvn >/dev/null; then
    echo "Building Kneepoint needs Maven 3.6.3 or newer on the PATH." >&2
    exit 1
  fi
  mkdir -p "$(dirname "$home")"
  download=$(mktemp -d "$home.XXXXXX")
  trap 'rm -rf "$download"' EXIT
  # Outside the project, since an older Maven cannot load .mvn/extensions.xml.
  (
    cd "$download"
    MAVEN_BASEDIR="$download" mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy \
      -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=.
    tar xzf apache-maven-*.tar.gz
    [ -d "$home" ] || mv "apache-maven-$version" "$home"
  )
  rm -rf "$download"
fi
exec "$home/bin/mvn" "$@"
