// What the layer knows about each of a kind of handle. Every chapter waits for the layer to
// compile, and a std::map for each kind was much of that wait, so all tables share one type of map.
#pragma once

#include <cstdint>
#include <map>

namespace ff::sim {

template <typename Handle, typename Value>
class Table {
    using Map = std::map<uint64_t, void*>;

public:
    struct Entry {
        Handle handle;
        Value& value;
    };

    struct Iterator {
        Map::iterator at;
        Entry operator*() const { return {Handle(at->first), *static_cast<Value*>(at->second)}; }
        void operator++() { ++at; }
        bool operator!=(const Iterator& other) const { return at != other.at; }
    };

    Table() = default;
    Table(const Table&) = delete;
    Table& operator=(const Table&) = delete;
    ~Table() {
        for (const Entry entry : *this) {
            delete &entry.value;
        }
    }

    Iterator begin() { return {map_.begin()}; }
    Iterator end() { return {map_.end()}; }

    // Null if there is none.
    Value* find(Handle handle) {
        const auto found = map_.find(key(handle));
        return found == map_.end() ? nullptr : static_cast<Value*>(found->second);
    }

    // For a handle that must be there.
    Value& at(Handle handle) { return *static_cast<Value*>(map_.at(key(handle))); }

    Value& operator[](Handle handle) {
        void*& value = map_[key(handle)];
        value = value ? value : new Value{};
        return *static_cast<Value*>(value);
    }

    void erase(Handle handle) {
        delete find(handle);
        map_.erase(key(handle));
    }

private:
    // A handle is a pointer or a number, depending on the system.
    static uint64_t key(Handle handle) { return uint64_t(handle); }

    Map map_;
};

} // namespace ff::sim
