# Sourced by ./gammafold and demo-app/run, which set $root to the checkout.

# Usage: build_if_stale WHAT STAMP AFTERWARDS MODULE [MAVEN_OPTION...]
# Packages MODULE if the file STAMP is missing, or older than a pom or a source of the module or of the libraries.
# Then it runs the command AFTERWARDS and writes STAMP. Two callers at once build only once.
build_if_stale() {
  local what=$1 stamp=$2 afterwards=$3 module=$4
  shift 4
  is_current && return
  mkdir -p "$root/$module/target"
  (
    if command -v flock > /dev/null; then flock 9; fi
    is_current || build "$@" 9>&-
  ) 9> "$root/$module/target/build.lock" >&2 < /dev/null
}

is_current() {
  local sources=("$root"/{,src/}pom.xml "$root"/{src/{core,exact,timefold,ortools,gurobi,models,text},"$module"}/{pom.xml,src/main})
  [[ $module == demo-app ]] && sources+=("$root"/extension/pom.xml "$root"/extension/{runtime,deployment}/{pom.xml,src/main})
  [[ -f $stamp && -z $(find "${sources[@]}" -newer "$stamp" -print -quit) ]]
}

build() {
  if ! command -v mvn > /dev/null; then
    echo "The first run builds $what, and that needs Maven. Install it, so that mvn is on the PATH."
    exit 3
  fi
  echo "Building $what. This happens once, and again when its sources change. The first build downloads its libraries."
  # Dated before the build, so that a file saved meanwhile counts as changed.
  local started=$root/$module/target/build.started
  touch "$started"
  # Libraries of an earlier build must not stay on the class path.
  rm -rf "$(dirname "$stamp")"
  (cd "$root" && MAVEN_OPTS="-XX:TieredStopAtLevel=1 -Djansi.noreset=true ${MAVEN_OPTS:-}" \
    mvn --batch-mode --quiet -Dquick -DskipTests --projects "$module" --also-make package "$@") ||
    { echo "The build failed; Maven says why above."; exit 3; }
  "$afterwards"
  mv "$started" "$stamp"
}
