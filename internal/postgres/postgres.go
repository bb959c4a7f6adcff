// Package postgres starts a real PostgreSQL with PostGIS for a test, on loopback and in a temporary folder.
package postgres

import (
	"errors"
	"fmt"
	"net"
	"os"
	"os/exec"
	"os/user"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// A Database lasts as long as its test.
type Database struct {
	URL string
	bin string
}

// Start skips the test if Debian's postgresql-postgis is not installed, unless it runs in CI.
func Start(tb testing.TB) Database {
	tb.Helper()
	found, _ := filepath.Glob("/usr/share/postgresql/*/extension/postgis.control") // The pattern is valid.
	if len(found) == 0 {
		const why = "PostGIS is missing; install Debian's postgresql and postgresql-postgis"
		if os.Getenv("CI") == "true" {
			tb.Fatal(why)
		}
		tb.Skip(why)
	}
	version := filepath.Base(filepath.Dir(filepath.Dir(found[0])))
	bin := filepath.Join("/usr/lib/postgresql", version, "bin")
	folder, as := folderAndOwner(tb)
	run := func(program string, args ...string) {
		tb.Helper()
		words := slices.Concat(as, []string{filepath.Join(bin, program), "-D", "data"}, args)
		command := exec.Command(words[0], words[1:]...)
		command.Dir = folder
		if output, err := command.CombinedOutput(); err != nil {
			log, _ := os.ReadFile(filepath.Join(folder, "log"))
			tb.Fatalf("%s: %v\n%s%s", program, err, output, log)
		}
	}
	port := freePort(tb)
	run("initdb", "--no-sync", "--auth=trust", "--username=test", "--encoding=UTF8", "--locale=C")
	run("pg_ctl", "start", "-l", "log", "-o", fmt.Sprintf("-h 127.0.0.1 -p %d -k '' -F -c jit=off", port))
	tb.Cleanup(func() { run("pg_ctl", "stop", "-m", "immediate") })
	return Database{fmt.Sprintf("postgres://test@127.0.0.1:%d/postgres?sslmode=disable", port), bin}
}

// folderAndOwner also returns the words that run a program as the folder's owner. PostgreSQL refuses to be root.
func folderAndOwner(tb testing.TB) (folder string, as []string) {
	tb.Helper()
	folder = tb.TempDir()
	if os.Geteuid() != 0 {
		return folder, nil
	}
	nobody, err := user.Lookup("nobody")
	if err != nil {
		tb.Fatal(err)
	}
	id, err := strconv.Atoi(nobody.Uid)
	if err = errors.Join(err, os.Chmod(filepath.Dir(folder), 0o711), os.Chown(folder, id, -1)); err != nil {
		tb.Fatal(err)
	}
	return folder, []string{"setpriv", "--reuid=" + nobody.Uid, "--regid=" + nobody.Gid, "--clear-groups"}
}

func freePort(tb testing.TB) int {
	tb.Helper()
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		tb.Fatal(err)
	}
	defer listener.Close()
	return listener.Addr().(*net.TCPAddr).Port
}

// Run gives a script to psql.
func (d Database) Run(tb testing.TB, script string) {
	tb.Helper()
	command := exec.CommandContext(tb.Context(), filepath.Join(d.bin, "psql"), "--no-psqlrc", "--quiet", "-v", "ON_ERROR_STOP=1", d.URL)
	command.Stdin = strings.NewReader(script)
	if output, err := command.CombinedOutput(); err != nil {
		tb.Fatalf("psql: %v\n%s", err, output)
	}
}
