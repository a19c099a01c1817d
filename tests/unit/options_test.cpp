#include "command_line.hpp"

#include "error.hpp"
#include "report.hpp"
#include "support.hpp"

namespace {

using Words = std::vector<std::string>;

ff::Options parse(const Words& words, int chapter = 5, const ff::OptionList& more = {}) {
    std::vector<const char*> argv{"some/folder/program"};
    for (const std::string& word : words) {
        argv.push_back(word.c_str());
    }
    return ff::read_command_line(chapter, static_cast<int>(argv.size()), argv.data(), more).value();
}

testing::AssertionResult refused(const Words& words, const Words& saying, int chapter = 5) {
    return refuses<ff::UsageError>([&] { parse(words, chapter); }, saying);
}

} // namespace

TEST(Options, HaveTheDocumentedDefaults) {
    const ff::Options options = parse({});
    EXPECT_EQ(options.window.title, "First Frame: program");
    EXPECT_EQ(options.window.size.width, 800U);
    EXPECT_EQ(options.window.size.height, 600U);
    EXPECT_EQ(options.instance.validation, ff::Validation::automatic);
    EXPECT_FALSE(options.frames || options.clear_color || options.swapchain.present_mode ||
                 options.swapchain.readable || options.window.fullscreen || options.trace);
}

TEST(Options, AreTakenAsPeopleTypeThem) {
    for (const char* text :
         {"fifo-relaxed", "FIFO_RELAXED", "Fifo Relaxed", "VK_PRESENT_MODE_FIFO_RELAXED_KHR"}) {
        EXPECT_EQ(parse({"--present-mode", text}).swapchain.present_mode,
                  VK_PRESENT_MODE_FIFO_RELAXED_KHR);
    }
    EXPECT_EQ(parse({"--present-mode=MAILBOX"}).swapchain.present_mode,
              VK_PRESENT_MODE_MAILBOX_KHR);
    EXPECT_EQ(parse({"--vsync"}).swapchain.present_mode, VK_PRESENT_MODE_FIFO_KHR);
    EXPECT_EQ(parse({"--validation", "ON"}).instance.validation, ff::Validation::on);
    EXPECT_EQ(parse({"--validation", "off"}).instance.validation, ff::Validation::off);
    EXPECT_EQ(parse({"--size", "1X16384"}).window.size.height, 16384U);
    EXPECT_EQ(parse({"--clear-color", "000000"}).clear_color, 0U);
    EXPECT_EQ(parse({"--gpu", "RTX 4070, Ti"}).gpu, "RTX 4070, Ti");
    EXPECT_EQ(parse({"--screenshot=a=b {}.PNG"}).screenshot, "a=b {}.PNG");
    EXPECT_EQ(parse({"--frames", "60", "--frames", "5000000000"}).frames, 5'000'000'000U);
}

TEST(Options, ABadValueIsQuotedWithItsOption) {
    const std::pair<std::string, Words> bad_values[]{
        {"--frames", {"0", "-1", "1.5", "1e3", "ten", "3 ", "0x10", "18446744073709551616"}},
        {"--size", {"800", "800x", "x600", "0x600", "16385x1", "1x2x3", "-1x1", "4294967297x1"}},
        {"--validation", {"yes", "onn", "{}"}},
        {"--present-mode", {"vsync", "fifo_", "VK_PRESENT_MODE_", "shared-demand-refresh"}},
        {"--clear-color", {"fff", "3380C0FF", "blue", "#", "##3380C0", "-33800", "33 0C0", "%n"}},
        {"--screenshot", {"frame.jpg", "png", "folder.png/"}},
    };
    for (const auto& [option, values] : bad_values) {
        for (const std::string& value : values) {
            EXPECT_TRUE(refused({option, value}, {option, value})) << option << ' ' << value;
        }
        EXPECT_TRUE(refused({option}, {option, "needs a value"}));
        EXPECT_TRUE(refused({option + '='}, {option, "needs a value"}));
        EXPECT_TRUE(refused({option, "--trace"}, {option, "needs a value"}));
    }
}

TEST(Options, OtherMistakesAreNamed) {
    EXPECT_TRUE(refused({"--frame", "3"}, {"--frame"}));
    EXPECT_TRUE(refused({"stray"}, {"stray"}));
    EXPECT_TRUE(refused({"--trace=false"}, {"--trace", "no value"}));
    EXPECT_TRUE(refused({"--vsync", "--present-mode", "mailbox"}, {"--vsync", "--present-mode"}));
    EXPECT_TRUE(refused({"--gpu=0"}, {"--gpu", "chapter 3"}, 2));
}

TEST(Options, AProgramAddsItsOwn) {
    const ff::OptionList mine{{"name", "TEXT", "Whom to greet"}, {"loud", nullptr, "Shout"}};
    const ff::Options options = parse({"--name", "a", "--loud", "--name=b {}", "--trace"}, 5, mine);
    EXPECT_EQ(options.value_of("name"), "b {}");
    EXPECT_EQ(options.value_of("loud"), "");
    EXPECT_TRUE(options.trace);
    EXPECT_FALSE(parse({}, 5, mine).value_of("name"));
    EXPECT_TRUE(refuses<ff::UsageError>([&] { parse({"--name"}, 5, mine); }, {"--name", "TEXT"}));
    EXPECT_TRUE(refused({"--loud"}, {"--loud", "not an option"}));
}

TEST(Options, ALaterOneOfTheSameNameReplacesTheEarlier) {
    const auto refuse = [](std::string_view, ff::Options&) { throw ff::UsageError{"never"}; };
    ff::OptionList mine{{"show", "VIEW", "Refuses all", refuse}};
    EXPECT_TRUE(refuses<ff::UsageError>([&] { parse({"--show=x"}, 5, mine); }, {"never"}));
    mine.push_back({"show", "VIEW", "Takes all"});
    EXPECT_EQ(parse({"--show=x"}, 5, mine).value_of("show"), "x");
}

TEST(Options, AnyGoodValueSurvives) {
    for_many([](Dice& dice) {
        const uint32_t width = dice.between(1, 16384);
        const uint32_t height = dice.between(1, 16384);
        const uint32_t rgb = dice.between(0, 0xFFFFFF);
        const std::string digits =
            dice.flip() ? fmt::format("{:06x}", rgb) : fmt::format("{:06X}", rgb);
        const std::string color = dice.one_of<std::string>({"", "#", "0x"}) + digits;
        const std::string size = fmt::format("{}{}{}", width, dice.flip() ? 'x' : 'X', height);
        const ff::Options options = parse({"--size", size, "--clear-color=" + color});
        EXPECT_EQ(options.window.size.width, width);
        EXPECT_EQ(options.window.size.height, height);
        EXPECT_EQ(options.clear_color, rgb);
    });
}

TEST(Options, AnyNonsenseIsRefusedOrGivesValuesInRange) {
    const Words pieces{
        "--frames", "--size", "--clear-color", "--vsync", "--gpu", "--",   "-", "=", "x",
        "0",        "1",      "16384",         "#",       "{0}",   "\xFF", ""};
    for_many([&](Dice& dice) {
        Words words(dice.between(1, 3));
        for (std::string& word : words) {
            for (uint32_t count = dice.between(1, 3); count > 0; --count) {
                word += dice.one_of(pieces);
            }
        }
        try {
            const ff::Options options = parse(words);
            EXPECT_NE(options.frames, 0U);
            EXPECT_LT(options.window.size.width - 1, 16384U);
            EXPECT_LT(options.window.size.height - 1, 16384U);
            EXPECT_LE(options.clear_color.value_or(0), 0xFFFFFFU);
        } catch (const ff::UsageError& error) {
            const std::string message = error.what();
            EXPECT_TRUE(message.starts_with("--") || message.ends_with("is not an option"))
                << message;
        }
    });
}
