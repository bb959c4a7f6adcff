package main

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/arcgistempl/arcgis-templ/lint"
)

// replaceFile gives a file new content at one stroke, or leaves it as it was.
// It writes through a symbolic link that stays in the project, and keeps the mode and owner.
func replaceFile(path string, original, fixed []byte) error {
	if err := replace(path, original, fixed); err != nil {
		return fmt.Errorf("the fixes were not written: %w", err)
	}
	return nil
}

// writeBaseline is replaceFile for a baseline, which may be new.
func writeBaseline(baseline lint.Baseline) (err error) {
	switch path := filepath.FromSlash(baseline.File); {
	case bytes.Equal(baseline.Original, baseline.Updated):
	case baseline.Original == nil:
		err = create(path, baseline.Updated)
	default:
		err = replace(path, baseline.Original, baseline.Updated)
	}
	if err != nil {
		return fmt.Errorf("%s was not written: %w", baseline.File, err)
	}
	return nil
}

// create gives a new file its folder's owner and permissions.
func create(path string, content []byte) error {
	path, err := filepath.Abs(path) // as the linter reads "..", if a link led to the working directory
	if err != nil {
		return err
	}
	if _, err := os.Lstat(path); err == nil {
		return errors.New("it appeared while the files were being checked")
	}
	folder, err := os.Stat(filepath.Dir(path))
	if err != nil {
		return err
	}
	return put(path, content, folder, folder.Mode()&0o664)
}

// projectOf returns the repository that an absolute path is in, or else the working
// directory if that holds it, or else its own folder.
func projectOf(path string) string {
	for folder := filepath.Dir(path); folder != filepath.Dir(folder); folder = filepath.Dir(folder) {
		if _, err := os.Lstat(filepath.Join(folder, ".git")); err == nil {
			return folder
		}
	}
	if working, err := os.Getwd(); err == nil && holds(working, path) {
		return working
	}
	return filepath.Dir(path)
}

func holds(folder, path string) bool {
	below, err := filepath.Rel(folder, path)
	return err == nil && filepath.IsLocal(below)
}

// follow returns the file that a path leads to, unless that is outside its project.
func follow(path string) (string, error) {
	path, err := filepath.Abs(path)
	if err != nil {
		return "", err
	}
	project, err := filepath.EvalSymlinks(projectOf(path))
	if err != nil {
		return "", err
	}
	target, err := filepath.EvalSymlinks(path)
	if err == nil && !holds(project, target) {
		err = fmt.Errorf("a link leads out of the project, to %s", target)
	}
	return target, err
}

func replace(path string, original, fixed []byte) error {
	path, err := follow(path)
	if err != nil {
		return err
	}
	info, err := os.Stat(path)
	if err != nil {
		return err
	}
	if !info.Mode().IsRegular() {
		return errors.New("it is not a regular file")
	}
	// Renaming over it would succeed, since only the folder's permissions count for that.
	if info.Mode().Perm()&0o200 == 0 {
		return errors.New("the file is read-only")
	}
	switch current, err := os.ReadFile(path); {
	case err != nil:
		return err
	case bytes.Equal(current, fixed):
		return nil // through another link to it
	case !bytes.Equal(current, original):
		return errors.New("the file changed while it was being checked")
	}
	return put(path, fixed, info, info.Mode())
}

// put writes beside a path and then renames, so that nobody sees half a file.
func put(path string, content []byte, owner fs.FileInfo, mode fs.FileMode) error {
	temporary, err := os.CreateTemp(filepath.Dir(path), ".arcgis-lint-*")
	if err != nil {
		return err
	}
	defer os.Remove(temporary.Name())
	_, err = temporary.Write(content)
	keepOwner(temporary, owner)
	if err := cmp.Or(err, temporary.Chmod(mode), temporary.Sync(), temporary.Close()); err != nil {
		return err
	}
	return os.Rename(temporary.Name(), path)
}
