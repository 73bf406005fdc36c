// Points in the plane, and the whole-number cost of a pair.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

using Cost = std::int64_t;
using Pair = std::pair<int, int>;

struct Point {
    double x, y;
    int row;  // in the input, from 1
};

struct Box {
    static constexpr double kFar = std::numeric_limits<double>::infinity();
    double left = kFar, right = -kFar, bottom = kFar, top = -kFar;

    void add(const Point& point) {
        left = std::min(left, point.x), right = std::max(right, point.x);
        bottom = std::min(bottom, point.y), top = std::max(top, point.y);
    }

    Point nearest_to(const Point& point) const {
        return {std::clamp(point.x, left, right), std::clamp(point.y, bottom, top), 0};
    }
};

inline double distance(const Point& a, const Point& b) {
    return std::sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

// Whole costs keep the proof exact. The longest possible pair costs 2^46, which leaves room for the sums of the duals.
class Costs {
public:
    explicit Costs(const std::vector<Point>& points) {
        Box box;
        for (const Point& point : points) box.add(point);
        scale_ = 0x1p46 / std::hypot(box.right - box.left, box.top - box.bottom);
    }

    Cost operator()(const Point& a, const Point& b) const { return static_cast<Cost>(distance(a, b) * scale_); }

private:
    double scale_;
};
