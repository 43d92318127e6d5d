// Nuspell has only a C++ interface. This gives ctypes the three calls that the benchmark needs.
#include <nuspell/dictionary.hxx>

#include <memory>
#include <string>
#include <vector>

namespace {
struct Handle {
    nuspell::Dictionary dictionary;
    std::string answer;
};
}  // namespace

extern "C" {

void* shim_open(const char* aff_path) {
    auto handle = std::make_unique<Handle>();
    try {
        handle->dictionary.load_aff_dic(aff_path);
    } catch (const std::exception&) {
        return nullptr;
    }
    return handle.release();
}

void shim_close(Handle* handle) { delete handle; }

int shim_spell(Handle* handle, const char* word) { return handle->dictionary.spell(word); }

// A suggestion a line, valid until the next call.
const char* shim_suggest(Handle* handle, const char* word) {
    std::vector<std::string> suggestions;
    handle->dictionary.suggest(word, suggestions);
    handle->answer.clear();
    for (const auto& suggestion : suggestions) handle->answer += suggestion + '\n';
    return handle->answer.c_str();
}
}
